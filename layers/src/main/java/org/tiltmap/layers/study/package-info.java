/**
 * Analyses other than maps and rankings, with their tables and charts: tracker strategies in {@code tracker}, tilt
 * plans in {@code tilt}, fits in {@code regression} and {@code pvmodule}, and published results in {@code papers}.
 */
package org.tiltmap.layers.study;
