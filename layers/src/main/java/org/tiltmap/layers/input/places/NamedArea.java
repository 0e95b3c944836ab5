package org.tiltmap.layers.input.places;

import java.util.List;
import java.util.stream.Stream;

/**
 * A country, a province, or a group of provinces such as Andalusia.
 *
 * @param country empty if it is one itself
 * @param label no other area of its country has it
 * @param provinces their numbers in {@link ProvinceOutlines}
 */
record NamedArea(String country, String label, List<String> otherNames, List<Integer> provinces) {
    boolean isCountry() {
        return country.isEmpty();
    }

    /** What a user can type to get this area and no other. */
    String path() {
        return isCountry() ? label : country + "/" + label;
    }

    Stream<String> names() {
        return Stream.concat(Stream.of(label), otherNames.stream());
    }
}
