/**
 * Compares fixed mountings and tracker control strategies at each site, by net energy and net present value. Start at
 * {@link org.tiltmap.layers.study.tracker.TrackPipeline#run}.
 */
package org.tiltmap.layers.study.tracker;
