package org.tiltmap.layers.format.raster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tiltmap.core.terrain.Window;

/** A raster with nodata outside some windows, so that a read never reaches a part that was not downloaded. */
public record ClippedRaster(RasterFile whole, List<Window> windows) implements RasterFile {
    @Override
    public String name() {
        return whole.name();
    }

    @Override
    public Grid grid() {
        return whole.grid();
    }

    @Override
    public List<BandInfo> infos() {
        return whole.infos();
    }

    @Override
    public GeoKeys geoKeys() {
        return whole.geoKeys();
    }

    @Override
    public Optional<String> statedHeightUnit() {
        return whole.statedHeightUnit();
    }

    @Override
    public boolean holdsBytes() {
        return whole.holdsBytes();
    }

    @Override
    public float[] readInside(int band, Window window) {
        float[] values = window.nodataArray();
        List<Window> done = new ArrayList<>();
        // Largest first, since the windows of neighbouring sites mostly repeat each other.
        for (Window part : windows.stream()
                .map(window::intersection)
                .filter(shared -> !shared.isEmpty())
                .sorted(Comparator.comparingInt(shared -> -shared.cells()))
                .toList()) {
            if (done.stream().noneMatch(earlier -> earlier.intersection(part).equals(part))) {
                part.copy(whole.readInside(band, part), window, values);
                done.add(part);
            }
        }
        return values;
    }
}
