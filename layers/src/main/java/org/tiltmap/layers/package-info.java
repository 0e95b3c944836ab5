/**
 * Everything between the models of {@code org.tiltmap.core} and the front ends: reading inputs, computing layers, and
 * writing results and reports. Front ends enter at {@link org.tiltmap.layers.run.MapPipeline},
 * {@link org.tiltmap.layers.run.SitingPipeline} and {@link org.tiltmap.layers.run.SitesPipeline}.
 */
package org.tiltmap.layers;
