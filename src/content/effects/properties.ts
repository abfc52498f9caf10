import { licenseOf } from '../../format/license.js';
import { h } from '../dom.js';
import type { Enhance } from '../environment.js';
import { bindLink } from '../links.js';
import { buildEach } from './widget.js';

/** Spans that repeat the project's details hold whatever those were when the text was last edited. */
export const enhance: Enhance = (root, scope) => {
  const { metadata } = scope.project;
  for (const name of ['title', 'author', 'description'] as const) {
    buildEach(root, `.exe-prop-${name}`, 'project detail', scope, (span) => {
      if (metadata[name] || !span.textContent.trim()) span.textContent = metadata[name] || '-';
    });
  }
  buildEach(root, '.exe-prop-license', 'project detail', scope, (span) => {
    const license = licenseOf(metadata);
    if (!license?.url) {
      span.textContent = license?.name ?? (span.textContent.trim() || '-');
      return;
    }
    const [, terms, version] = /\/licenses\/(by[\w-]*)\/([\d.]+)/.exec(license.url) ?? [];
    const name = terms ? `Creative Commons ${terms.toUpperCase()} ${version}` : license.name;
    // The empty span is where the package's stylesheet draws the badge.
    const link = h('a', { href: license.url, rel: 'license', class: license.classes }, h('span'), name);
    span.replaceChildren(link);
    bindLink(link, scope);
  });
};
