package com.example.orders.payment;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/** Logs through System.Logger, whose DEBUG is FINE and whose TRACE is FINER. */
public final class Payments {
    private static final Logger LOG = System.getLogger(Payments.class.getName());

    public void charge(int amount) {
        LOG.log(Level.TRACE, "Opening a connection to the bank");
        LOG.log(Level.DEBUG, "Charging {0}", amount);
        LOG.log(Level.INFO, "Payment received");
        LOG.log(Level.ERROR, "The receipt could not be sent");
    }
}
