package org.tiltmap.layers.input.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;

/**
 * What each building is called, and where it is found.
 *
 * @param names its name, or else its address, its identifier or its row
 * @param addresses empty where it has none
 */
public record BuildingLabels(List<String> names, List<String> addresses) {
    private static final Pattern NAME =
            Pattern.compile("(building|bldg|geb|gebaude)?(name|nom|nombre|nome|naam|namn|navn|nimi|nazwa|label|title)");
    private static final Pattern IDENTIFIER =
            Pattern.compile("(osm|building|bldg|object|gml|f|eg|u|uu)?id|identifi\\w*|ref|code|uprn|toid");

    /** The parts of an address, in the order in which they are joined. */
    private static final List<Pattern> ADDRESS = Stream.of(
                    "(full|street|site|postal)?(add?ress?e?|addr|addrfull|anschrift|direccion|indirizzo|endereco|osoite)",
                    "(addr)?(street|stree|strasse|stra\u00dfe|straat|road|rue|voie|calle|via|rua|gata|ulica)(name?)?",
                    "(addr)?(house|haus|huis|hus|street)(n|no|nr|num|numb\\w*|numm\\w*)|addrhouse|hnr|number|numero",
                    "(addr)?(postcode|postalcode|zip|zipcode|plz|codepostal)|addrpostc")
            .map(Pattern::compile)
            .toList();

    /** @param nameField null to guess it */
    public static BuildingLabels of(Table table, @Nullable String nameField, Notices notices) {
        int name = nameField == null ? find(table, NAME) : RowNames.column(table, nameField, notices);
        int identifier = find(table, IDENTIFIER);
        int[] parts = ADDRESS.stream()
                .mapToInt(part -> find(table, part))
                .filter(column -> column >= 0 && column != name)
                .toArray();
        if (name < 0 && parts.length == 0) {
            notices.add(Message.of(table.source()
                            + " has no column that looks like a name or an address, so the report calls buildings by "
                            + (identifier < 0 ? "their row." : table.names().get(identifier) + "."))
                    .remedy("Choose one with ", Setting.NAME_FIELD, "."));
        }
        List<String> names = new ArrayList<>();
        List<String> addresses = new ArrayList<>();
        for (Row row : table.rows()) {
            String address = Arrays.stream(parts)
                    .mapToObj(column -> text(row, column))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" "));
            addresses.add(address);
            names.add(Stream.of(text(row, name), address, text(row, identifier))
                    .filter(each -> !each.isEmpty())
                    .findFirst()
                    .orElse("Building " + addresses.size()));
        }
        return new BuildingLabels(names, addresses);
    }

    private static String text(Row row, int column) {
        return column < 0 ? "" : row.cells().get(column).text().strip();
    }

    private static int find(Table table, Pattern heading) {
        return IntStream.range(0, table.columns().size())
                .filter(column -> heading.matcher(
                                Header.of(table.names().get(column)).key())
                        .matches())
                .findFirst()
                .orElse(-1);
    }
}
