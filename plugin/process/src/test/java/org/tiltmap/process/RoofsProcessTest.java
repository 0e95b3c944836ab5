package org.tiltmap.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.support.Notices;
import org.tiltmap.host.Host;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Outside;

/** solar:Roofs on the sample street, against the tables of a run from its files. */
class RoofsProcessTest {
    private static final Path DSM = Outside.project("sample-data/street-surface.tif");
    private static final Path TREES = Outside.project("sample-data/street-trees.tif");
    private static final Path BUILDINGS = Outside.project("sample-data/street-buildings.geojson");
    private static final Path HILLS = Outside.project("sample-data/algeria-heights.tif");
    private static final NameImpl NAME = new NameImpl("solar", "Roofs");

    @TempDir
    Path folder;

    private static Table read(Path file) {
        return Tables.read(file, TableOptions.DEFAULT, new Notices());
    }

    /** With an attribute that has the name of a result. */
    private static SimpleFeatureCollection footprints() {
        SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
        schema.setName("street");
        schema.add("geom", Geometry.class, DefaultGeographicCRS.WGS84);
        schema.add("class", String.class);
        schema.add("demand", Double.class);
        SimpleFeatureType type = schema.buildFeatureType();
        Table table = read(BUILDINGS);
        return new ListFeatureCollection(
                type,
                table.rows().stream()
                        .map(row -> SimpleFeatureBuilder.build(
                                type,
                                new Object[] {
                                    row.geometry(),
                                    "house",
                                    row.cells()
                                            .get(table.names().indexOf("demand"))
                                            .number()
                                },
                                "street." + row.number()))
                        .toList());
    }

    private static void assertSame(Object result, Table expected, String... columns) {
        List<SimpleFeature> features = DataUtilities.list((SimpleFeatureCollection) result);
        assertThat(features)
                .hasSameSizeAs(expected.rows())
                .allSatisfy(feature -> assertThat(feature.getDefaultGeometry()).isNotNull());
        for (String column : columns) {
            assertThat(features.stream()
                            .mapToDouble(feature -> feature.getAttribute(column) instanceof Number value
                                    ? value.doubleValue()
                                    : Double.NaN)
                            .toArray())
                    .as(column)
                    .containsExactly(expected.rows().stream()
                            .mapToDouble(row -> row.cells()
                                    .get(expected.names().indexOf(column))
                                    .number())
                            .toArray());
        }
    }

    @Test
    void aFormsDefaultsGiveTheTablesOfThePreset() throws IOException {
        RoofsPipeline.run(
                new RoofsSpec(DSM, BUILDINGS, TREES, HILLS, null, "builtin", null, TableOptions.DEFAULT, null),
                Preset.ROOF.scenario().with("roof.setback", "0.5"),
                new OutputTarget(folder, false),
                RunContext.of(Progress.SILENT, new Notices()));
        Map<String, Object> inputs = new HashMap<>(Map.of(
                "dsm",
                Expected.coverage(DSM),
                "canopy",
                Expected.coverage(TREES),
                "dem",
                Expected.coverage(HILLS),
                "buildings",
                footprints(),
                "scenario",
                "roof.setback=0.5"));
        Processors.getParameterInfo(NAME)
                .forEach((name, input) -> inputs.putIfAbsent(name, Objects.toString(input.sample, "")));

        Map<String, Object> outputs = Processors.createProcess(NAME).execute(inputs, null);

        assertThat(Processors.getResultInfo(NAME, null)).containsOnlyKeys(outputs.keySet());
        assertSame(
                outputs.get("result"),
                read(folder.resolve("buildings.csv")),
                "usable_m2",
                "kwp",
                "kwh_yr",
                "npv",
                "class",
                "rank");
        assertSame(outputs.get("facets"), read(folder.resolve("facets.csv")), "building", "slope", "poa", "kwp");
        SimpleFeature first = DataUtilities.first((SimpleFeatureCollection) outputs.get("result"));
        assertThat(first.getID()).isEqualTo("street.1");
        assertThat(first.getAttribute("class_in")).isEqualTo("house");

        // The surface model alone, with 50,400 cells, is within this limit.
        System.setProperty("tiltmap.max.cells", "60000");
        try {
            assertThatThrownBy(() -> Host.execute("Roofs", inputs, null)).hasMessageContaining("limit of 60000 cells");
        } finally {
            System.clearProperty("tiltmap.max.cells");
        }
    }
}
