package com.example.receipts;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Prints a receipt in the JVM's language. */
public final class Receipt {
    private static final String BUNDLE = "com.example.receipts.messages";
    private static final ResourceBundle TEXTS = ResourceBundle.getBundle(BUNDLE);
    private static final Logger LOG = Logger.getLogger(Receipt.class.getName(), BUNDLE);

    private Receipt() {}

    public static void main(String[] args) {
        System.out.println(MessageFormat.format(TEXTS.getString("receipt.greeting"), "Ada"));
        System.out.println(MessageFormat.format(TEXTS.getString("receipt.items"), 3));
        System.out.println(MessageFormat.format(TEXTS.getString("receipt.total"), 24.5));
        System.out.println(TEXTS.getString("receipt.farewell"));
        LOG.log(Level.INFO, "log.printed", "R-17");
    }
}
