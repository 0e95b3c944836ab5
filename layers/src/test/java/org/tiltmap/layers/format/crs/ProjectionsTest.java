package org.tiltmap.layers.format.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.testing.Outside;

class ProjectionsTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    @ParameterizedTest
    @CsvSource({
        "EPSG:32631,5.05,36.75",
        "EPSG:3857,5,60",
        "EPSG:2965,-85.38,40.2",
        "EPSG:2222,-110,33",
        "EPSG:30791,3,36",
        "EPSG:4307,3,36",
        "EPSG:27700,-1,52",
        "EPSG:27572,2,47",
        "EPSG:31467,9,50",
        "EPSG:2193,174,-41",
        "EPSG:28992,5,52",
        "EPSG:3021,16,60",
        "EPSG:2039,35,32",
        "EPSG:31370,4.5,50.6",
        "EPSG:3031,20,-75",
        "ESRI:53004,10,45",
        "ESRI:54032,10,45"
    })
    void placesPointsWhereGdalDoes(String code, double lon, double lat) {
        List<String> spellings = new ArrayList<>(code.startsWith("EPSG") ? List.of(code) : List.of());
        for (String form : List.of("wkt_esri", "wkt1")) {
            spellings.add(Outside.run("gdalsrsinfo", "--single-line", "-o", form, code));
        }
        String[] xy = Outside.run(
                        "sh", "-c", "echo " + lon + " " + lat + " | gdaltransform -s_srs EPSG:4326 -t_srs " + code)
                .split(" ");
        Point point = GEOMETRY.createPoint(new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])));
        for (String crs : spellings) {
            Coordinate got = Reprojection.from(crs, new Notices()).apply(point).getCoordinate();
            assertThat(new Place(got.y, got.x).distanceM(new Place(lat, lon)))
                    .as(crs)
                    .isLessThan(5);
        }
    }

    @Test
    void webMercatorFollowsItsClosedForm() throws TransformException {
        double[] xy = {6_378_137 * Math.toRadians(5), 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 60 / 2.0)))};
        Projections.toLonLat(Projections.parse("urn:ogc:def:crs:EPSG::3857")).transform(xy, 0, xy, 0, 1);
        assertThat(xy).containsExactly(new double[] {5, 60}, within(1e-9));
    }

    @Test
    void aLatitudeFirstSourceIsTakenAsDeclared() throws Exception {
        double[] xy = {36, 3};
        Projections.toLonLat(CRS.decode("urn:ogc:def:crs:EPSG::4326")).transform(xy, 0, xy, 0, 1);
        assertThat(xy).containsExactly(3, 36);
    }

    @Test
    void aShapeAcrossTheDateLineStaysInOnePiece() {
        Geometry plot = GEOMETRY.toGeometry(new Envelope(800_000, 840_000, 8_130_000, 8_150_000));
        Envelope box = Reprojection.from("32760", new Notices()).apply(plot).getEnvelopeInternal();
        assertThat(box.getMinX()).isBetween(179.5, 180.0);
        assertThat(box.getMaxX()).isBetween(180.0, 180.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "UTM", "EPSG:99999", "EPSG:4978", "PROJCS[\"cut", "EPSG:8857", "EPSG:5513"})
    void whatCannotBePlacedIsRefused(String crs) {
        assertThatThrownBy(() -> Reprojection.from(crs, new Notices()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("EPSG:");
    }

    @ParameterizedTest
    @CsvSource({"24047, 1", "26717, 1", "5174, 1", "28992, 0", "2154, 0"})
    void anOldDatumWithNoSureShiftIsAnnounced(String code, int count) {
        Notices notices = new Notices();
        Reprojection.from(code, notices);
        assertThat(notices.all()).hasSize(count);
    }
}
