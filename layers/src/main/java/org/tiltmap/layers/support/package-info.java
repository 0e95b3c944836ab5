/**
 * What every kind of run needs: threads ({@link org.tiltmap.layers.support.Workers}), progress reporting
 * ({@link org.tiltmap.layers.support.Progress}) and the program's version.
 */
package org.tiltmap.layers.support;
