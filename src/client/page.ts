import './theme.ts';
import './tabs.ts';
import './copy-page.ts';
import './enlarge.ts';
import './header.ts';
import './navigation.ts';
import './open-search.ts';
import './releases.ts';
