import './page/theme.ts';
import './tabs.ts';
import './page/copy-page.ts';
import './page/enlarge.ts';
import './page/header.ts';
import './page/navigation.ts';
import './page/open-search.ts';
import './page/releases.ts';
