package org.tiltmap.layers.input.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.DelimitedText;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.testing.Fuzz;

/** Positions, headers and labels as people type and paste them. */
class TypedSitesTest {
    private final Notices notices = new Notices();

    private SiteTable read(String text) {
        return SiteTable.of(
                DelimitedText.parse("a.csv", text, SiteHeading::givesPosition, TableOptions.DEFAULT, notices),
                null,
                TableOptions.DEFAULT,
                notices);
    }

    private Site first(String text) {
        return read(text).sites().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat;lon\n36d45m00sN;0d36m00sW",
                "lat;lon\n36 deg 45 min N;0 deg 36 min W",
                "lat;lon\n36-45-00N;000-36-00W",
                "lat;lon\n36.45.00 N;0.36.00 W",
                "lat;lon\n364500N;0003600W",
                "lat;lon\n3645.000N;00036.000W",
                "lat;lon\n'36.75;'-0.6",
                "Latitude_Y;Longitude_X\n36.75;-0.6",
                "Latitude Nord;Longitude Ouest\n36.75;0.6",
                "name;gps\nA;Lat: 36.75, Lon: -0.6",
                "name;gps\nA;https://maps.example/@30,1,9z/data=!3d36.75!4d-0.6",
                "name;gps\nA;https://maps.example/#map=12/36.75/-0.6"
            })
    void aPositionIsTheSameHoweverItIsWritten(String text) {
        assertThat(first(text).place().distanceM(new Place(36.75, -0.6))).isLessThan(0.01);
    }

    @Test
    void gradesAreNotTakenForDegrees() {
        assertThatThrownBy(() -> read("lat (grades);lon (grades)\n40;3")).hasMessageContaining("not grades");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alt (')", "Site elevation (ft)", "elevation_feet_above_sea_level"})
    void feetAreFeet(String header) {
        assertThat(first("lat;lon;" + header + "\n36;3;1000").place().altitudeM())
                .hasValueCloseTo(304.8, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jan feb mar apr may jun jul aug sep oct nov dec",
                "janv févr mars avr mai juin juil août sept oct nov déc",
                "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
            })
    void monthsMayBeNamed(String months) {
        Monthly air = first("lat;lon;Température_" + months.replace(" ", ";Température_")
                        + "\n36;3;0;1;2;3;4;5;6;7;8;9;10;11")
                .climate()
                .temperatureC();
        assertThat(IntStream.range(0, 12)).allMatch(month -> air.get(month) == month);
    }

    @Test
    void labelsThatLookLikeNumbersStayAsTyped() {
        Table table =
                read("id;Plot;lat;lon\n1.200;1.10;36,5;3,5\n2.300;1.1;36,5;3,5").table();
        assertThat(table.rows().get(0).cells()).extracting(Cell::text).containsExactly("1.200", "1.10", "36.5", "3.5");
        assertThat(table.columns().subList(0, 2)).allMatch(column -> column.type() == Column.Type.TEXT);
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsAnAngleANumberOrNeither(@ForAll long seed, @ForAll String anything) {
        Random random = new Random(seed);
        String good = List.of(
                        "36°45'00\"N 0°36'W",
                        "36d45m00sN",
                        "364500N",
                        "lat 36.7 lon 3",
                        "http://a/@36.7,3.1",
                        "1 234,5")
                .get(random.nextInt(6));
        String text = random.nextInt(5) == 0 ? anything : Fuzz.damaged(good, random);
        Angles.Angle angle = Angles.parse(text);
        Angles.Pair pair = Angles.parsePair(text);
        assertThat(angle == null ? 0 : angle.degrees()).isNotNaN();
        assertThat(pair == null ? 0 : pair.first().degrees()).isNotNaN();
        assertThat(Double.isInfinite(Numbers.parse(text))).isFalse();
    }
}
