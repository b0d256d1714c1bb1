import './theme.ts';
import './tabs.ts';
import './navigation.ts';
import './open-search.ts';
