package org.tiltmap.layers.format.table;

/** Keeps a spreadsheet from running a user's text as a formula. */
public final class FormulaEscaping {
    private FormulaEscaping() {}

    /** With a leading apostrophe if a spreadsheet would run the text. Signed numbers are left alone. */
    public static String escape(String text) {
        return wouldRun(text) ? "'" + text : text;
    }

    /** Undoes {@link #escape}, so that our own output reads back as it was. */
    static String unescape(String text) {
        return text.startsWith("'") && wouldRun(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean wouldRun(String text) {
        String start = text.stripLeading();
        return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 && !Numbers.isPlain(start);
    }
}
