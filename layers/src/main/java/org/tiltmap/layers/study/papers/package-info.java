/**
 * Compares figures from published papers with those that Tiltmap computes. Start at {@link PaperComparison#of};
 * {@link Papers} lists the papers.
 */
package org.tiltmap.layers.study.papers;
