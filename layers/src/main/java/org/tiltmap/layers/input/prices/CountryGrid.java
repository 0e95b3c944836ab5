package org.tiltmap.layers.input.prices;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.layers.support.Resources;

/**
 * The country of each cell of 0.02 degrees, which reaches 12 cells out to sea. It is small enough for a host's jar.
 *
 * <p>countries.bin is a zlib stream: the number of countries, each one's code and name, and then for each row from the
 * north its number of runs, their countries and their first columns. Countries count from 1, and 0 is the open sea.
 */
final class CountryGrid {
    private static final int CELLS_PER_DEGREE = 50;
    private static final int COLUMNS = 360 * CELLS_PER_DEGREE;
    private static final int ROWS = 180 * CELLS_PER_DEGREE;

    /** @param code ISO's three letters where it has them */
    record Country(String code, String name) {}

    private final List<Country> countries = new ArrayList<>(List.of(new Country("", "the open sea")));
    private final short[][] runCountries = new short[ROWS][];
    private final short[][] runStarts = new short[ROWS][];

    CountryGrid() {
        try (InputStream packed = new InflaterInputStream(
                new ByteArrayInputStream(Resources.bytes(CountryGrid.class, "countries.bin")))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            for (int left = in.readShort(); left > 0; left--) {
                countries.add(new Country(in.readUTF(), in.readUTF()));
            }
            ShortBuffer runs = ByteBuffer.wrap(in.readAllBytes()).asShortBuffer();
            for (int row = 0; row < ROWS; row++) {
                runCountries[row] = new short[runs.get()];
                runStarts[row] = new short[runCountries[row].length];
                runs.get(runCountries[row]).get(runStarts[row]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Country> countries() {
        return countries;
    }

    int at(double longitudeDeg, double latitudeDeg) {
        int row = row(latitudeDeg);
        return runCountries[row][run(row, Math.floorMod(column(longitudeDeg), COLUMNS))];
    }

    /** The countries in a box, which may cross the date line. */
    BitSet in(Envelope lonLatBox) {
        BitSet found = new BitSet();
        if (lonLatBox.isNull()) {
            return found;
        }
        int first = Math.floorMod(column(lonLatBox.getMinX()), COLUMNS);
        int last = first + Math.min(COLUMNS, column(lonLatBox.getMaxX()) - column(lonLatBox.getMinX()));
        for (int row = row(lonLatBox.getMaxY()); row <= row(lonLatBox.getMinY()); row++) {
            int runs = runStarts[row].length;
            for (int run = run(row, first); runStarts[row][run % runs] + run / runs * COLUMNS <= last; run++) {
                found.set(runCountries[row][run % runs]);
            }
        }
        return found;
    }

    private int run(int row, int column) {
        int found = Arrays.binarySearch(runStarts[row], (short) column);
        return found >= 0 ? found : -found - 2;
    }

    private static int column(double longitudeDeg) {
        return (int) Math.floor((longitudeDeg + 180) * CELLS_PER_DEGREE);
    }

    private static int row(double latitudeDeg) {
        return (int) Math.max(0, Math.min(ROWS - 1, (90 - latitudeDeg) * CELLS_PER_DEGREE));
    }
}
