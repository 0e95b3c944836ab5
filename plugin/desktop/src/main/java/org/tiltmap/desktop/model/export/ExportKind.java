package org.tiltmap.desktop.model.export;

import java.util.List;

/** What can be exported from a run. */
public enum ExportKind {
    REGIONS("gpkg", "shp", "csv", "geojson"),
    SITES("gpkg", "shp", "csv", "geojson"),
    CANDIDATES("gpkg", "shp", "csv", "geojson"),
    LAYER("tif", "tiff"),
    PICTURE("png"),
    REPORT("html", "htm"),
    SCENARIO("json"),
    COMMAND("txt", "sh", "cmd");

    private final List<String> extensions;

    ExportKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The default comes first. */
    public List<String> extensions() {
        return extensions;
    }
}
