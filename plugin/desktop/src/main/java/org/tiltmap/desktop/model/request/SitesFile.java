package org.tiltmap.desktop.model.request;

import java.nio.file.Path;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.support.Progress;

/** A table of sites, and what the user said about how to read it. */
public record SitesFile(Path path, TableOptions options) {
    public static SitesFile of(Path path) {
        return new SitesFile(path, TableOptions.DEFAULT);
    }

    public SiteTable read(Notices notices) {
        return SiteTable.read(path, options, notices);
    }

    /** Its sites, with a run's scenario, terrain and climate. */
    public SiteSet assess(RunData atlas, Progress progress, Notices notices) {
        return new SiteSet(atlas, path, options, progress, notices);
    }
}
