package org.tiltmap.desktop.explore;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.request.SitesLink;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;

/**
 * A run that is ready to be shown. Its first layer has been read, so a damaged run fails before it replaces another.
 *
 * @param listeners receive notices as they arise, on any thread
 */
public record OpenRun(
        WhatIfPricing pricing, LayerStyle first, Optional<SitesFile> sites, List<Consumer<String>> listeners) {
    public static OpenRun of(Path folder, @Nullable Path movedDem) {
        Path run = folder.endsWith("run.json") ? folder.toAbsolutePath().resolveSibling("") : folder;
        List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
        Notices notices = new Notices(notice -> listeners.forEach(each -> each.accept(FieldWording.text(notice))));
        RunData data = RunData.open(run, movedDem, notices);
        try {
            WhatIfPricing pricing = new WhatIfPricing(data);
            LayerStyle first =
                    LayerStyle.of(pricing, data.firstLayer(), data.run().scenario());
            return new OpenRun(pricing, first, SitesLink.read(run), listeners);
        } catch (RuntimeException e) {
            data.close();
            throw e;
        }
    }

    public RunData data() {
        return pricing.data();
    }
}
