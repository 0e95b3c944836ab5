package org.tiltmap.layers.input.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.places.BuiltinRegions;

class CountryCarbonTest {
    private static final Scenario BY_COUNTRY = Scenario.DEFAULT.with("carbon.grid=country");

    @ParameterizedTest
    @CsvSource({
        "48.86, 2.35, France, false",
        "52.23, 21.01, Poland, false",
        "-29.5, 28.2, Lesotho, false",
        "1.35, 103.82, Singapore, false",
        "-21.1, 55.5, R\u00e9union, false",
        "-16.8, -179.95, Fiji, false",
        "66, 180, Russia, false",
        "36.9, 3.05, Algeria, false",
        "30, -40, the open sea, true",
        "90, 0, the open sea, true",
        "-8.8, 125.9, Timor-Leste, true"
    })
    void findsTheCountry(double latitudeDeg, double longitudeDeg, String country, boolean worldMean) {
        CountryCarbon.Intensity found = CountryCarbon.at(new Place(latitudeDeg, longitudeDeg));
        assertThat(found.country()).isEqualTo(country);
        assertThat(found.isWorldMean()).isEqualTo(worldMean);
    }

    @Property(tries = 200, seed = "21")
    void aBoxHoldsTheCountryOfEachOfItsPoints(
            @ForAll @DoubleRange(min = -80, max = 80) double south,
            @ForAll @DoubleRange(min = -180, max = 180) double west,
            @ForAll @DoubleRange(min = 0, max = 1) double share) {
        assertThat(CountryCarbon.in(new Envelope(west, west + 20, south, south + 5)))
                .contains(CountryCarbon.at(new Place(south + 5 * share, west + 20 * share)));
    }

    @Test
    void aRegionKeepsItsCountryInCellsAcrossTheBorder() {
        Notices notices = new Notices();
        try (LocalPrices prices = new LocalPrices(
                BY_COUNTRY,
                BuiltinRegions.named("France/Bas-Rhin", new Notices()).table(),
                notices)) {
            // Kehl, across the Rhine. Ember gives France 44 g/kWh for 2024.
            assertThat(prices.at(0, new Place(48.57, 7.86)).carbon().gridKgPerKwh())
                    .isCloseTo(0.044, within(0.001));
        }
        assertThat(notices.all()).singleElement().asString().contains("France 0.044 kg/kWh (2024)", "Ember");
    }

    @Test
    void aRegionInTwoCountriesTakesEachPlacesOwnAndAColumnOutranksBoth() {
        Geometry box = new GeometryFactory().toGeometry(new Envelope(7, 9, 48, 49));
        Table table = new Table(
                "own",
                List.of(new Column("kg", Column.Type.REAL)),
                List.of(new Row(1, List.of(Cell.EMPTY), box), new Row(2, List.of(Cell.of(0.9)), box)));
        try (LocalPrices prices = new LocalPrices(BY_COUNTRY.with("local.carbon=kg"), table, new Notices())) {
            assertThat(prices.at(0, new Place(48.5, 7.3)).carbon().gridKgPerKwh())
                    .isCloseTo(0.044, within(0.001));
            assertThat(prices.at(0, new Place(48.5, 8.7)).carbon().gridKgPerKwh())
                    .isCloseTo(0.342, within(0.001));
            assertThat(prices.at(1, new Place(48.5, 8.7)).carbon().gridKgPerKwh())
                    .isEqualTo(0.9);
        }
    }
}
