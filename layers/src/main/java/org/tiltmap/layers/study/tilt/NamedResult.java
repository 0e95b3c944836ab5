package org.tiltmap.layers.study.tilt;

import org.tiltmap.layers.input.sites.Site;

/** A site that has a climate, with its result. */
public record NamedResult<T>(String name, Site site, T result) {}
