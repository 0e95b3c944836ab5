package org.tiltmap.desktop.model.request;

import java.nio.file.Path;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.sites.SiteTable;

/** A table of sites, and the user's options for reading it. */
public record SitesFile(Path path, TableOptions options) {
    public static SitesFile of(Path path) {
        return new SitesFile(path, TableOptions.DEFAULT);
    }

    public SiteTable read(Notices notices) {
        return SiteTable.read(path, options, notices);
    }
}
