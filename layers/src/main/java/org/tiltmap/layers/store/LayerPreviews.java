package org.tiltmap.layers.store;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.GisStyles;
import org.tiltmap.layers.render.map.Preview;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.Staging;

/** Writes the preview of each of some layers, and its styles in the same colours. */
public final class LayerPreviews {
    private final Future<Boolean> fonts = Workers.inBackground(Preview::canDrawText);
    private final CellFrame frame;
    private final Staging staging;
    private final RunKind kind;

    /** Make this before the layers are computed, so that the fonts load meanwhile. */
    public LayerPreviews(LayerSet set, Staging staging, RunKind kind) {
        this.frame = set.grid().part(set.dataWindow()).middleFrame();
        this.staging = staging;
        this.kind = kind;
    }

    public static List<String> names(List<Layer> layers, RunKind kind) {
        return layers.stream()
                .flatMap(
                        layer -> Stream.of(".png", ".sld", ".qml").map(ending -> kind.layerFile(layer.name() + ending)))
                .toList();
    }

    public List<LayerSummary> write(
            List<SitingResult.Picture> layers, String currency, Workers workers, Notices notices) throws IOException {
        boolean withText = Workers.result(fonts);
        if (!withText) {
            notices.add(
                    "This Java finds no fonts, so the previews have no title or legend. Install fontconfig and a font such as DejaVu Sans.");
        }
        record Rendered(ColourScale scale, byte[] png) {}
        List<Rendered> rendered = new ArrayList<>();
        workers.run(
                layers,
                layer -> {
                    ColourScale scale = ColourScale.of(
                                    layer.summary(), layer.thumbnail().sortedSample())
                            .inCurrency(currency);
                    return new Rendered(
                            scale, new Preview(layer.thumbnail(), layer.summary(), scale, frame).png(withText));
                },
                rendered::add);
        for (Rendered each : rendered) {
            String name = kind.layerFile(each.scale().layer().name());
            Files.write(staging.file(name + ".png"), each.png());
            Files.writeString(staging.file(name + ".sld"), GisStyles.sld(each.scale()));
            Files.writeString(staging.file(name + ".qml"), GisStyles.qml(each.scale()));
        }
        return layers.stream().map(SitingResult.Picture::summary).toList();
    }
}
