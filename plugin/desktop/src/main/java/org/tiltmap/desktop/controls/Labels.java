package org.tiltmap.desktop.controls;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.report.Amounts;

/** Figures, units and messages as the window words them. */
public final class Labels {

    private Labels() {}

    public static String number(double value, int decimals) {
        return Double.isFinite(value)
                ? Text.format("%,." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]*$)", "")
                        .replace('-', '\u2212')
                : "\u2013";
    }

    /** Three digits, or all of those before the point. */
    public static String number(double value) {
        return number(value, Amounts.decimals(Math.abs(value)));
    }

    public static String unit(Layer layer, Scenario scenario) {
        return switch (layer.unit()) {
            case "class", Layer.YES_OR_NO -> "";
            case "deg" -> "degrees";
            case "yr" -> "years";
            case Layer.FRACTION -> "from 0 to 1";
            default ->
                layer.unit()
                        .replace("/yr", " a year")
                        .replace("m2", "m\u00b2")
                        .replace("money", scenario.get(MoneyKeys.CURRENCY));
        };
    }

    public static String title(Layer layer) {
        return layer.description().replace("CO2", "CO\u2082");
    }

    /** A cell's value with its unit, or its class. */
    public static String value(Layer layer, double value, Scenario scenario) {
        if (Double.isNaN(value)) {
            return "no value";
        }
        if (layer.unit().equals(Layer.YES_OR_NO)) {
            return value > 0 ? "yes" : "no";
        }
        return layer.classes().isEmpty()
                ? number(value) + " " + unit(layer, scenario)
                : layer.classes().get((int) value - 1);
    }

    public static String position(Place place) {
        return Text.format(
                "%.4f\u00b0 %s, %.4f\u00b0 %s",
                Math.abs(place.latitudeDeg()),
                place.latitudeDeg() < 0 ? "S" : "N",
                Math.abs(place.longitudeDeg()),
                place.longitudeDeg() < 0 ? "W" : "E");
    }

    public static String lever(WhatIfParameter lever) {
        return switch (lever) {
            case PRICE -> "Electricity price";
            case CAPEX -> "Building cost";
            case DISCOUNT -> "Discount rate";
            case CARBON -> "CO\u2082 of the grid";
        };
    }

    public static String unit(WhatIfParameter lever, Scenario scenario) {
        return switch (lever) {
            case PRICE -> Amounts.of(scenario).perKwh();
            case CAPEX -> Amounts.of(scenario).perKwp();
            case DISCOUNT -> "% a year";
            case CARBON -> "kg/kWh";
        };
    }

    /** Such as "electricity price 0.08 USD/kWh, discount rate 4 % a year". */
    public static String levers(List<WhatIfParameter> levers, Scenario scenario) {
        return levers(levers, scenario, ", ");
    }

    public static String levers(List<WhatIfParameter> levers, Scenario scenario, String between) {
        return levers.stream()
                .map(lever -> (lever == WhatIfParameter.CARBON
                                ? lever(lever)
                                : lever(lever).toLowerCase(Locale.ROOT))
                        + (lever.isOverruled(scenario) ? " local, else " : " ")
                        + scenario.text(lever.key()) + "\u00a0" + unit(lever, scenario))
                .collect(Collectors.joining(between));
    }

    /** Such as "805 and 1,050". */
    public static String trackerCosts(Scenario scenario) {
        return Mounting.TRACKERS.stream()
                .map(tracker -> number(scenario.get(MoneyKeys.capex(tracker)), 0))
                .collect(Collectors.joining(" and "));
    }

    /** A name from a spreadsheet may hold line breaks. */
    public static String oneLine(String name) {
        return name.replaceAll("\\s+", " ");
    }

    public static String fault(Throwable fault) {
        if (fault instanceof BadInputException || fault instanceof InvalidPathException) {
            return fault instanceof BadInputException bad
                    ? FieldWording.text(bad.message())
                    : String.valueOf(fault.getMessage());
        }
        if (fault instanceof UncheckedIOException && fault.getCause() != null) {
            return "A file cannot be read or written: " + fault.getCause().getMessage();
        }
        return fault instanceof OutOfMemoryError
                ? "Java ran out of memory. Start Tiltmap with more, as in JAVA_OPTS=-Xmx4g."
                : "Tiltmap failed with " + fault
                        + ". This is a fault of the program; start it with TILTMAP_DEBUG=1 for the details to report.";
    }
}
