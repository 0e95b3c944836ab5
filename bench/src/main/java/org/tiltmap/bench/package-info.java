/** Benchmarks: {@link Kernels} times the inner loops with JMH, and {@link Windows#main} times the map's reads. */
package org.tiltmap.bench;
