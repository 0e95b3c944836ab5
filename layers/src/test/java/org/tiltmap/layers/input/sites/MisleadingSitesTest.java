package org.tiltmap.layers.input.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.DelimitedText;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.testing.Fuzz;

/** Tables whose plainest reading gives a believable but wrong place. A tilde ends a line. */
class MisleadingSitesTest {
    private final Notices notices = new Notices();

    private Table table(String text) {
        return DelimitedText.parse(
                "a.csv", text.replace('~', '\n'), SiteHeading::givesPosition, TableOptions.DEFAULT, notices);
    }

    private List<Site> read(String text, String crs) {
        return SiteTable.of(table(text), null, new TableOptions(null, crs, null, false), notices)
                .sites();
    }

    private Place first(String text, String crs) {
        return read(text, crs).get(0).place();
    }

    private String noticeText() {
        return String.join("\n", notices.all());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,NS,lon,EW~33.45,S,70.66,W",
                "lat,lon,lat_ref,lon_ref~33.45,70.66,South,West",
                "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec~-33,27,0,-70,39,36",
                "lat_deg,lon_deg,lat_min,lon_min~-33,-70,27,39.6",
                "name,Latitud,,,,Longitud,,,~A,33,27,0,S,70,39,36,O"
            })
    void anAngleMayBeSpreadOverColumns(String text) {
        assertThat(first(text, null).distanceM(new Place(-33.45, -70.66))).isLessThan(0.01);
        assertThat(noticeText()).contains("read together as the latitude");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lon,lat,facing~3,36,S", "lon,lat,lat_min,lat_max~3,36,35,37", "lat,lon,~36,3,17"})
    void unrelatedColumnsAreNotPartOfAnAngle(String text) {
        assertThat(first(text, null)).isEqualTo(new Place(36, 3));
    }

    /** The places are those that gdaltransform gives. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x (km),y (km)~504,4067|32631|36.74873|3.04481|converted",
                "x;y~504.000;4.067.000|32631|36.74873|3.04481|read 504.000 as 504000",
                "easting (m),northing (m)~300000,60000|2263|40.70698|-74|converted",
                "X,Y~486000,637000|2180|53.59769|18.78839|lists the northing first",
                "x,y,zone~-32000,6730000,1~1076000,7800000,2|25833|60.354265|5.335324|well outside"
            })
    void aProjectedPointIsPlacedWithANotice(String text, String crs, double lat, double lon, String notice) {
        assertThat(first(text, crs).distanceM(new Place(lat, lon))).isLessThan(2);
        assertThat(noticeText()).contains(notice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y~4067000,504000|32631|fit when swapped",
                "x,y~600000,2428000|2154|latitude 11.0",
                "x;y~155.000;463.000|28992|thousand times",
                "x,y~504.1,4067.2|32631|(km)",
                "x,y,zone~704000,3967000,30N~504000,4067000,31N|32631|zone is \"30N\"",
                "Lat (DD.MM),Lon (DD.MM)~36.45,3.03||36.45",
                "lat,NS,lon,EW~33.45,,70.66,W~33.45,S,70.66,W||33.45 ?",
                "lat;lon;alt~36.75;3.05;1.096~36.75;3.05;850||Write 1096",
                "lat,lon,alt,note~35,5,3.1,4,~36.5,3.5,12,||35,5",
                "lat,lon,note~36.5,3.5,\"~35.5,3.1,\"~35.1,3.2,x||quotation mark",
                "name,lat,lon~\"A,36,3~B,35,2~\"C,34,1||quotation mark",
                "wkt~POINT (3 36) POINT (4 37)||one geometry"
            })
    void ambiguousValuesAreRefusedByRow(String text, String crs, String cause) {
        assertThatThrownBy(() -> read(text, crs))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.csv row 2", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lat,lon,alt,alt_unit~36,3,1000,ft",
                "lat,lon,altitude (pi)~36,3,1000",
                "lat,lon,ElevationFeet~36,3,1000",
                "lat,lon,elev_ft_navd88~36,3,1000",
                "lat,lon,alt~,,ft~36,3,1000",
                "Site,Coordinates,,Altitude (ft)~,lat,lon,~A,36,3,1000"
            })
    void feetAreFoundWhereverTheTableSaysSo(String text) {
        assertThat(first(text, null).altitudeM().orElseThrow()).isCloseTo(304.8, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,lat,lon,alt~Oran,35,7,-0.6~Algiers,36.75,3.05,186|35,7",
                "name,lat,lon,alt~Oran,35.7,-0,6~Algiers,36.75,3.05,~Biskra,34.85,5.73,|-0,6",
                "name,lat,lon,alt,note~Algiers,36,75,3,15~Oran,35.7,-0.6,101,port|36,75",
                "name,lat,lon,alt,people~Algiers,36,75,3,05~Oran,35.7,-0.6,101,803000|36,75"
            })
    void decimalCommasThatFillEmptyColumnsAreReported(String text, String number) {
        read(text, null);
        assertThat(noticeText()).contains("a.csv row 2 is read as typed", number, "decimal point");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon,alt~A,36,3,800~B,35.7,-0.6,101",
                "name,lat,lon,alt,note~A,36,3,800,hill~B,35.7,-0.6,101,",
                "name\tlat\tlon\talt~A\t36\t3\t0.5~B\t35.7\t-0.6\t101",
                "lat\tlon~36\t3\t~35.7\t-0.6"
            })
    void wholeDegreesAreNotSplitNumbers(String text) {
        assertThat(first(text, null).distanceM(new Place(36, 3))).isZero();
        assertThat(noticeText()).doesNotContain("comma");
    }

    @Test
    void anAddressMayHoldCommasAndLines() {
        assertThat(read("name,lat,lon~\"12, rue Neuve, 3~Oran\",35.7,-0.6~B,36,3", null))
                .hasSize(2);
    }

    @Test
    void aTotalIsSkippedOnlyIfItAddsUp() {
        String rows = "name,lat,ghi~A,20.5,2000~B,30,1801~";
        assertThat(table(rows + "Total,50.5,3801~Mean,25.25,1900.5").rows()).hasSize(2);
        assertThat(noticeText()).contains("skipped row 4", "skipped row 5");
        assertThat(table(rows + "Total,50.5,1100").rows()).hasSize(3);
    }

    @Test
    void aMissingShapeIsReported() {
        SiteTable.withShapes(table("name,wkt~A,POINT EMPTY~B,POINT (3 36)"), TableOptions.DEFAULT, notices);
        assertThat(noticeText()).contains("1 rows have no shape");
    }

    @Property(seed = "1", tries = 400)
    void anyTextGivesSitesOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        boolean projected = random.nextBoolean();
        String good = projected
                ? "x (km),y,zone,alt,alt_unit\n504,4067000,31N,1.096,ft\n505.5,4068000,31,85,m\nTotal,,,,"
                : "name,lat,,,NS,lon,lon_min,lon_dir\n\"A\nB\",33,27,0.5,S,70,39,W\nC,3,2,1,N,7,3.5,E\nSum,36,,,,77,,";
        Fuzz.assertParsesOrRefuses(() -> read(Fuzz.damaged(good, random), projected ? "32631" : null));
    }
}
