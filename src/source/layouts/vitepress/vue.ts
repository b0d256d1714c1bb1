import type { Preprocessor } from '../../snippets/reader.ts';
import { applyDirectives } from './vue/directives.ts';
import { interpolate } from './vue/interpolation.ts';
import { takeScripts } from './vue/scripts.ts';

/** A page of VitePress is a Vue component. What follows from its constants is worked out, and the rest is a gap. */
export const vueSyntax: Preprocessor = {
  applies: (text) => /\{\{|^<(?:script|style)|<template\s|\w-vue\b|\s(?:v-\w|[:@][\w.-]+=["'])/m.test(text),
  run(source, reader) {
    const { lines, scope } = takeScripts(source, reader);
    return interpolate(applyDirectives(lines, scope, reader), scope, reader);
  },
};
