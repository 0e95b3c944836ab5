package org.tiltmap.desktop.explore;

import java.util.ArrayList;
import java.util.List;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.map.Overlay;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.support.Progress;

/** Sites that have been assessed, and their dots on the map. */
record ShownSites(SiteSet set, List<Overlay.Dot> dots, List<String> notices) {
    static ShownSites read(RunData data, SitesFile file, boolean added, Progress stop) {
        Notices notices = new Notices();
        SiteSet set = new SiteSet(data, file, added, stop, notices);
        List<Overlay.Dot> dots = new ArrayList<>();
        for (SiteSet.Priced site : set.under(data.run().scenario())) {
            data.grid()
                    .cell(site.place().longitudeDeg(), site.place().latitudeDeg())
                    .ifPresent(cell -> dots.add(new Overlay.Dot(site.row(), Labels.oneLine(site.name()), cell)));
        }
        return new ShownSites(set, dots, notices.in(FieldWording.INSTANCE));
    }
}
