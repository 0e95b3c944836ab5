package org.tiltmap.layers.input.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.support.Resources;

class BuiltinRegionsTest {
    private static Regions named(String name) {
        return BuiltinRegions.named(name, new Notices());
    }

    private static List<String> names(Regions regions) {
        return RowNames.of(regions.table(), null, new Notices());
    }

    private static double km2(Regions regions) {
        return IntStream.range(0, regions.shapes().size())
                .mapToDouble(regions::areaKm2)
                .sum();
    }

    private static boolean holds(Regions regions, double latitudeDeg, double longitudeDeg) {
        Point point = new GeometryFactory().createPoint(new Coordinate(longitudeDeg, latitudeDeg));
        return regions.shapes().stream().anyMatch(shape -> shape.contains(point));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ke|Kenya",
                "KEN|Kenya",
                "uk|United Kingdom",
                "C\u00f4te d'Ivoire|Ivory Coast",
                "TURKIYE|T\u00fcrkiye",
                "Turkey|T\u00fcrkiye",
                "the Gambia|Gambia",
                "St. Lucia|Saint Lucia",
                "Korea, Republic of|South Korea",
                "RE|R\u00e9union",
                "es / andalucia|Spain/Andaluc\u00eda",
                "Andalusia|Spain/Andaluc\u00eda",
                "Spain/Andaluc\u00eda/Seville|Spain/Sevilla",
                "U.S.A./US-TX|United States/Texas",
                "UK/Wales|United Kingdom/Wales",
                "Poland/Lodz|Poland/\u0141\u00f3d\u017a"
            })
    void findsAnAreaByAnyOfItsNames(String typed, String path) {
        assertThat(named(typed).table().source()).isEqualTo(path);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Kenyya|Did you mean Kenya",
                "Congo|Democratic Republic of the Congo or Republic of the Congo",
                "Ireland/Cork|Ireland/Cork (city) or Ireland/Cork (county)",
                "Punjab|India/Punjab or Pakistan/Punjab",
                "Spain/Andaluca|Did you mean Spain/Andaluc\u00eda",
                "Kenya/Texas|It has: Central, Coast",
                "Kenya/|It has: Central",
                "/|Give a name or an ISO code"
            })
    void listsTheChoices(String typed, String expected) {
        assertThatThrownBy(() -> named(typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(expected);
    }

    @Test
    void everyChoiceThatCanBeListedNamesItsOwnArea() {
        Gazetteer gazetteer = new Gazetteer();
        Map<String, List<List<String>>> byCountry =
                Resources.rows(Gazetteer.class, "names.tsv").stream().collect(Collectors.groupingBy(row -> row.get(0)));
        assertThat(byCountry).hasSizeGreaterThan(240);
        byCountry
                .values()
                .forEach(rows -> assertThat(rows.stream().map(row -> Gazetteer.key(row.get(1))))
                        .doesNotHaveDuplicates());
        assertThat(gazetteer
                        .find(List.of("Ireland", "Cork (city)"), new Notices())
                        .provinces())
                .hasSize(1);
    }

    /** The areas are those of national statistics, without overseas land. */
    @ParameterizedTest
    @CsvSource({
        "Kenya, 8, 569140",
        "Spain/Andalusia, 8, 87599",
        "France, 96, 543940",
        "Italy/Tuscany, 10, 22987",
        "Egypt, 27, 995450"
    })
    void hasTheProvincesAndTheLandArea(String name, int provinces, double landKm2) {
        Regions regions = named(name);
        assertThat(regions.shapes()).hasSize(provinces);
        assertThat(km2(regions)).isCloseTo(landKm2, withinPercentage(2));
    }

    @Test
    void lakesAreNoLand() {
        Regions kenya = named("Kenya");
        assertThat(holds(kenya, 3.6, 36.05)).as("Lake Turkana").isFalse();
        assertThat(holds(kenya, -0.7, 34)).as("Lake Victoria").isFalse();
        assertThat(holds(kenya, -1.29, 36.82)).as("Nairobi").isTrue();
    }

    @Test
    void neighboursMeetWithoutGapOrOverlap() {
        List<Geometry> shapes = Stream.of("Niger", "Algeria", "Libya")
                .flatMap(name -> named(name).shapes().stream())
                .toList();
        Geometry union = OverlayNGRobust.union(shapes);
        assertThat(union.getArea())
                .isCloseTo(shapes.stream().mapToDouble(Geometry::getArea).sum(), within(1e-7));
        assertThat(IntStream.range(0, union.getNumGeometries())
                        .map(i -> ((Polygon) union.getGeometryN(i)).getNumInteriorRing()))
                .containsOnly(0);
    }

    @Test
    void farLandIsLeftOutAnnouncedAndKeptOnRequest() {
        Notices notices = new Notices();
        assertThat(names(BuiltinRegions.named("France", notices)))
                .contains("Haute-Corse")
                .doesNotContain("Martinique");
        assertThat(notices.all())
                .anyMatch(text -> text.contains("Martinique") && text.contains("France/all"))
                .anyMatch(text -> text.contains("Natural Earth's, and imply no position"));
        assertThat(names(named("France/all"))).contains("Martinique");
        assertThat(names(named("Malaysia"))).contains("Sabah", "Johor");
    }

    @Test
    void aCountryAcrossTheDateLineHasANarrowBox() {
        Envelope box = named("Fiji").lonLatBox();
        assertThat(box.getMinX()).isBetween(176.0, 178.0);
        assertThat(box.getMaxX()).isBetween(181.0, 182.0);
    }

    @Test
    void ownRegionsAreCutToTheArea() {
        GeometryFactory geometries = new GeometryFactory();
        // Egypt's southern border is the 22nd parallel.
        List<Envelope> boxes =
                List.of(new Envelope(26, 27, 21, 23), new Envelope(26, 27, 19, 22.02), new Envelope(0, 1, 0, 1));
        List<Row> rows = IntStream.range(0, 3)
                .mapToObj(i -> new Row(i + 1, List.of(), geometries.toGeometry(boxes.get(i))))
                .toList();
        Regions cut = BuiltinRegions.cut(
                Regions.of(new Table("own", List.of(), rows), new Notices()), named("Egypt"), new Notices());
        assertThat(cut.shapes())
                .singleElement()
                .satisfies(shape -> assertThat(shape.getArea()).isCloseTo(1, within(0.02)));
    }
}
