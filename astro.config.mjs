import { defineConfig } from 'astro/config';
import options from './src/content/tour/tabtour.config.mjs';
import tabtour from './src/index.ts';

export default defineConfig({ integrations: [tabtour(options)] });
