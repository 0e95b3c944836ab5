/**
 * Self-contained HTML pages in which all text is escaped. Build a {@link Page} from {@link Html} and {@link HtmlTable}.
 */
package org.tiltmap.layers.render.html;
