package org.tiltmap.layers.format.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.testing.Fuzz;
import org.tiltmap.testing.Outside;

class CurvesTest {
    @Test
    void aGeoPackagesCurvesHaveTheirTrueSize(@TempDir Path folder) throws IOException {
        Path csv = Files.writeString(folder.resolve("in.csv"), """
                id,WKT
                1,"CURVEPOLYGON(CIRCULARSTRING(0 40,2 40,0 40))"
                2,"MULTISURFACE ZM(CURVEPOLYGON ZM(COMPOUNDCURVE ZM(CIRCULARSTRING ZM(0 4 1 1,1 5 1 1,2 4 1 1),\
                (2 4 1 1,2 2 1 1,0 2 1 1,0 4 1 1)),CIRCULARSTRING ZM(0.5 3 1 1,1.5 3 1 1,0.5 3 1 1)))"
                3,"MULTICURVE Z(CIRCULARSTRING Z(1 0 9,0.6 -0.8 9,0 1 9),CIRCULARSTRING Z(5 0 9,6 0 9,8 0 9))"
                """);
        Path file = folder.resolve("a.gpkg");
        Outside.run("ogr2ogr", file, csv, "-a_srs", "EPSG:4326");
        List<Geometry> shapes = Tables.read(file, TableOptions.DEFAULT, new Notices()).rows().stream()
                .map(Row::geometry)
                .toList();
        assertThat(shapes.get(0).getArea()).isCloseTo(Math.PI, withinPercentage(0.01));
        assertThat(shapes.get(1).getArea()).isCloseTo(4 + Math.PI / 2 - Math.PI / 4, withinPercentage(0.01));
        assertThat(shapes.get(2).getLength()).isCloseTo(1.5 * Math.PI + 3, withinPercentage(0.01));
    }

    @Test
    void anArcKeepsToItsCircleFarFromTheOrigin() throws ParseException {
        Coordinate centre = new Coordinate(2_600_000, 1_200_000);
        Coordinate[] chords = Arcs.chords(new Coordinate[] {
            new Coordinate(2_600_005, 1_200_000),
            new Coordinate(2_600_003, 1_200_004),
            new Coordinate(2_600_000, 1_199_995)
        });
        assertThat(chords).hasSizeGreaterThan(270).allMatch(at -> Math.abs(at.distance(centre) - 5) < 1e-6);
    }

    @Property(seed = "1", tries = 2000)
    void anyBytesGiveAShapeOrARefusal(@ForAll long seed) {
        ByteBuffer good = ByteBuffer.allocate(4 * 9 + 3 * 16 + 9 + 2 * 16);
        good.put((byte) 0).putInt(12).putInt(1).put((byte) 0).putInt(10).putInt(1);
        good.put((byte) 0).putInt(9).putInt(2).put((byte) 0).putInt(8).putInt(3);
        good.putDouble(0).putDouble(0).putDouble(1).putDouble(1).putDouble(2).putDouble(0);
        good.put((byte) 0)
                .putInt(2)
                .putInt(2)
                .putDouble(2)
                .putDouble(0)
                .putDouble(0)
                .putDouble(0);
        try {
            assertThat(WellKnownBinary.read(ByteBuffer.wrap(Fuzz.damaged(good.array(), new Random(seed))))
                            .getNumPoints())
                    .isLessThan(1000);
        } catch (ParseException | BadInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
