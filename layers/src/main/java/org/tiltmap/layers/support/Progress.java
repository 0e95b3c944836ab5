package org.tiltmap.layers.support;

/** Hears how far a run has come. Throwing from it stops the run. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (done, total) -> {};

    void update(long done, long total);
}
