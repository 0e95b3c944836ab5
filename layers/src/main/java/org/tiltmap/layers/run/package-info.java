/**
 * One pipeline for each kind of run, shared by all front ends: {@link org.tiltmap.layers.run.MapPipeline#run},
 * {@link org.tiltmap.layers.run.SitingPipeline#run} and {@link org.tiltmap.layers.run.SitesPipeline#run}. Each opens
 * its inputs, computes, writes to a hidden folder, and then commits the files.
 */
package org.tiltmap.layers.run;
