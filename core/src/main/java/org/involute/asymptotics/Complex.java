package org.involute.asymptotics;

/** A complex number in double precision. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);
    static final Complex ONE = new Complex(1, 0);

    Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Complex over(Complex z) {
        double size = z.abs();
        double c = z.re / size;
        double s = z.im / size;
        return new Complex((re * c + im * s) / size, (im * c - re * s) / size);
    }

    Complex scaled(int exponent) {
        return new Complex(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }

    double norm() {
        return re * re + im * im;
    }

    double abs() {
        return Math.hypot(re, im);
    }

    boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }
}
