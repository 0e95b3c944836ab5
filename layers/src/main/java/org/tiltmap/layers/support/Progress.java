package org.tiltmap.layers.support;

/** Receives a run's progress. Throwing from it stops the run. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (done, total) -> {};

    void update(long done, long total);
}
