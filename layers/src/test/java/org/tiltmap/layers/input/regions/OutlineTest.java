package org.tiltmap.layers.input.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.testing.Outside;

class OutlineTest {
    private static Grid degrees(double west, double north, double cell, int columns, int rows) {
        return new Grid(columns, rows, new AffineTransform(cell, 0, 0, -cell, west, north), DefaultGeographicCRS.WGS84);
    }

    private static double cells(Geometry shape, Grid grid) {
        float[] shares = Outline.of(List.of(shape), grid).get(0).coverage(grid.extent());
        return IntStream.range(0, shares.length).mapToDouble(i -> shares[i]).sum();
    }

    @Property(seed = "1", tries = 40)
    void coverageIsTheAreaThatJtsFinds(@ForAll long seed) {
        Random random = new Random(seed);
        GeometryFactory factory = new GeometryFactory();
        Supplier<Geometry> blob = () -> factory.createMultiPointFromCoords(
                        Stream.generate(() -> new Coordinate(random.nextDouble(-2, 10), random.nextDouble(-2, 10)))
                                .limit(6)
                                .toArray(Coordinate[]::new))
                .convexHull();
        Geometry shape = Regions.polygons(blob.get().symDifference(blob.get()));
        Window window = new Window(1, 2, 6, 5);
        float[] shares =
                Outline.of(List.of(shape), degrees(0, 8, 1, 8, 8)).get(0).coverage(window);
        for (int i = 0; i < shares.length; i++) {
            int x = 1 + i % 6;
            int y = 8 - 2 - i / 6;
            assertThat((double) shares[i])
                    .isCloseTo(
                            shape.intersection(factory.toGeometry(new Envelope(x, x + 1, y - 1, y)))
                                    .getArea(),
                            within(1e-5));
        }
    }

    @Test
    void aRegionKeepsItsAreaAcrossTheDateLineAndOnAGridNumberedTo360() throws ParseException {
        Geometry islands = new WKTReader()
                .read(
                        "MULTIPOLYGON(((178 -18,180 -18,180 -16,178 -16,178 -18)),((-180 -18,-179 -18,-179 -16,-180 -16,-180 -18)))");
        assertThat(cells(islands, degrees(175, -10, 1, 10, 10))).isCloseTo(6, within(1e-5));
        assertThat(cells(new WKTReader().read("POLYGON((-3 50,2 50,2 52,-3 52,-3 50))"), degrees(0, 90, 1, 360, 180)))
                .isCloseTo(10, within(1e-5));
    }

    @Test
    void aGridOverAlgeriaHoldsItsArea() {
        Notices notices = new Notices();
        Regions provinces = Regions.of(
                Tables.read(Outside.project("sample-data/algeria-provinces.gpkg"), TableOptions.DEFAULT, notices),
                notices);
        Grid grid = RegionGrid.over(provinces, CellSize.parse("20km", notices), notices);
        // GDAL gives these polygons this many km2 in EPSG:6933.
        assertThat(400
                        * provinces.shapes().stream()
                                .mapToDouble(shape -> cells(shape, grid))
                                .sum())
                .isCloseTo(2309181, withinPercentage(0.05));
    }
}
