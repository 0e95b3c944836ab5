package org.tiltmap.layers.input.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tiltmap.layers.format.table.Header;

/** The columns of a module's measurements, under their usual headers. */
enum MeasurementColumn {
    VOLTAGE("voltage v u volt volts vpv tension voltaje spannung", "v"),
    CURRENT("current i amp amps ipv courant intensite corriente intensidad strom", "a"),
    IRRADIANCE("irradiance g poa gpoa poaglobal effectiveirradiance irradiancia eclairement", "wm2"),
    TEMPERATURE(
            "celltemp celltemperature tempcell tcell tc moduletemp moduletemperature tmod temperature temp t temperatura",
            "degc"),
    AIR_TEMPERATURE(
            "airtemperature airtemp tempair tair ambienttemperature ambienttemp tamb ta outdoortemperature", "degc"),
    WIND("wind windspeed ws", "ms"),
    SHORT_CIRCUIT("isc icc iscref shortcircuitcurrent", "a"),
    OPEN_CIRCUIT("voc vco vca vocref uoc opencircuitvoltage", "v"),
    PEAK_CURRENT("imp impp impref ipmax", "a"),
    PEAK_VOLTAGE("vmp vmpp vmpref umpp vpmax", "v"),
    ALPHA("alpha alphasc alphaisc", "a"),
    BETA("beta betaoc betavoc", "v"),
    GAMMA("gamma gammar gammamp gammapmp", "w");

    private final List<String> keys;
    private final String unit;

    MeasurementColumn(String keys, String unit) {
        this.keys = Arrays.stream(keys.split(" "))
                .flatMap(key -> Stream.of(key, key + unit, key + "m" + unit))
                .toList();
        this.unit = unit;
    }

    static boolean givesRatings(List<String> names) {
        return Stream.of(SHORT_CIRCUIT, OPEN_CIRCUIT, PEAK_CURRENT, PEAK_VOLTAGE)
                .allMatch(field -> field.in(names) >= 0);
    }

    static boolean givesReadings(List<String> names) {
        return VOLTAGE.in(names) >= 0 && CURRENT.in(names) >= 0;
    }

    /** The column, or -1. */
    int in(List<String> names) {
        return allIn(names).stream().findFirst().orElse(-1);
    }

    /** The most explicit first. A curve tracer's t (s) is time, not temperature. */
    List<Integer> allIn(List<String> names) {
        return Header.find(names, keys).stream()
                .filter(column -> this == WIND || !Header.of(names.get(column)).unitHas("s", "ms", "sec", "min", "h"))
                .toList();
    }

    /** Whether a header gives milli-units, as in "current (mA)" or "I_mA". */
    boolean inMilliUnits(String name) {
        Header header = Header.of(name);
        return header.unitHas("m" + unit) || keys.indexOf(header.key()) % 3 == 2;
    }

    /** Whether a coefficient's header gives amperes or volts per degree, rather than per cent. */
    boolean inAbsoluteUnit(String name) {
        Header header = Header.of(name);
        return header.unitHas(unit) || keys.indexOf(header.key()) % 3 == 1 || inMilliUnits(name);
    }
}
