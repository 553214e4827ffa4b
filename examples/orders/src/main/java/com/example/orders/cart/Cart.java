package com.example.orders.cart;

import java.util.logging.Level;
import java.util.logging.Logger;

public final class Cart {
    private static final Logger LOG = Logger.getLogger(Cart.class.getName());

    private int total;

    public void add(String item, int price) {
        LOG.finest("Looking for discounts");
        total += price;
        LOG.log(Level.FINE, "Added {0}", item);
        LOG.info("Cart updated");
    }

    public int total() {
        LOG.fine(() -> "The total is " + total);
        return total;
    }
}
