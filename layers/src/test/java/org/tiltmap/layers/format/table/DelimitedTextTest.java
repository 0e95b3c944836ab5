package org.tiltmap.layers.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.InputLimits;

class DelimitedTextTest {
    private final Notices notices = new Notices();

    private Table parse(String text) {
        return DelimitedText.parse("a.csv", text, names -> false, TableOptions.DEFAULT, notices);
    }

    private static List<String> texts(Table table, int row) {
        return table.rows().get(row).cells().stream().map(Cell::text).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,a,b\n007,36.75,-0.6\n",
                "id;a;b\r\n007;36,75;-0,6\r\n",
                "id\ta\tb\r007\t36,75\t-0,6",
                "id|a|b\n007|36.75|-0.6",
                "sep=;\nid;a;b\n007;36,75;-0,6",
                "id   a  b\n007  36.75 -0.6",
                "id,a,b\n\"007\", \"36,75\",\"-0,6\"",
                "Sites, by region, 2024;;\n;;\nid;a;b;;\n\n007;36,75;-0,6;;\n;;;;\n",
                "# made by hand\nid,a,b\n007,36.75,-0.6\nid,a,b\n# end"
            })
    void everyLayoutGivesTheSameTable(String text) {
        Table table = parse(text);
        assertThat(table.columns())
                .containsExactly(
                        new Column("id", Column.Type.TEXT),
                        new Column("a", Column.Type.REAL),
                        new Column("b", Column.Type.REAL));
        assertThat(table.rows()).hasSize(1);
        assertThat(texts(table, 0)).containsExactly("007", "36.75", "-0.6");
    }

    @Test
    void rowsAreNumberedByTheLineOnWhichTheyStart() {
        assertThat(parse("a,b\n\n\"two\nlines\",1\nx,2").rows())
                .extracting(Row::number)
                .containsExactly(3, 5);
    }

    @Test
    void theOtherNumbersDecideAThousandsSeparator() {
        assertThat(texts(parse("lat,alt\n36.2,\"1,096\""), 0)).containsExactly("36.2", "1096");
        assertThat(texts(parse("lat;alt\n36,2;1.096"), 0)).containsExactly("36.2", "1096");
        assertThat(notices.all()).hasSize(2).allMatch(notice -> notice.contains("as 1096"));
        assertThat(texts(parse("lat;lon\n36,2;5,412"), 0)).containsExactly("36.2", "5.412");
        assertThat(texts(parse("lat;lon\n36.200;5.412"), 0)).containsExactly("36.200", "5.412");
        assertThat(parse("lat\talt\n36\t1,096").rows().get(0).cells().get(1).number())
                .isNaN();
    }

    @Test
    void aRowOfUnitsJoinsTheHeader() {
        assertThat(parse("name,lat,alt\n,deg,ft\nx,1,2").names()).containsExactly("name", "lat (deg)", "alt (ft)");
    }

    @Test
    void errorsNameTheirRow() {
        assertThatThrownBy(() -> parse("name,lat,lon\nx,36,75,5,05")).hasMessageContainingAll("row 2", "5 cells");
        assertThatThrownBy(() -> parse("name,lat\nx,1\n\"y,2\nz,3")).hasMessageContainingAll("row 3", "quotation mark");
    }

    @Test
    void limitsAreKept() {
        assertThatThrownBy(() -> parse("x".repeat(InputLimits.LINE_CHARACTERS + 1)))
                .hasMessageContaining("a line of more than");
        assertThatThrownBy(() -> parse("x,".repeat(InputLimits.COLUMNS + 1)))
                .hasMessageContaining("more than 2000 columns");
    }
}
