package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.layers.input.online.DemExtent;

/** A {@link DemExtent} in run.json. Each box is west, south, east and north. */
final class DemExtentJson {
    private static final String FIELD = "dem_extent";

    private DemExtentJson() {}

    static void write(@Nullable DemExtent extent, JsonGenerator out) throws IOException {
        if (extent == null) {
            return;
        }
        out.writeObjectFieldStart(FIELD);
        out.writeNumberField("cell_m", extent.cellM());
        out.writeFieldName("box");
        write(extent.box(), out);
        out.writeArrayFieldStart("areas");
        for (Envelope area : extent.areas()) {
            write(area, out);
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    static @Nullable DemExtent read(JsonNode origin) {
        JsonNode extent = origin.path(FIELD);
        List<Envelope> areas = new ArrayList<>();
        extent.path("areas").forEach(area -> areas.add(box(area)));
        return extent.isObject()
                ? new DemExtent(
                        box(extent.path("box")), areas, extent.path("cell_m").asDouble())
                : null;
    }

    private static void write(Envelope box, JsonGenerator out) throws IOException {
        out.writeRawValue(Arrays.toString(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()}));
    }

    private static Envelope box(JsonNode edges) {
        Envelope box = new Envelope(
                edges.path(0).asDouble(),
                edges.path(2).asDouble(),
                edges.path(1).asDouble(),
                edges.path(3).asDouble());
        if (!new Envelope(-720, 720, -91, 91).contains(box)) {
            throw new IllegalArgumentException("a box is not in degrees");
        }
        return box;
    }
}
