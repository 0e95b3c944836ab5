/**
 * Formats tilt plans ({@link org.tiltmap.layers.study.tilt.TiltPage},
 * {@link org.tiltmap.layers.study.tilt.TiltTables}) and benchmarks of the optimisers
 * ({@link org.tiltmap.layers.study.tilt.OptimizerReport}).
 */
package org.tiltmap.layers.study.tilt;
