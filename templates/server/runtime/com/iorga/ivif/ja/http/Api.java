package com.iorga.ivif.ja.http;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Puts every resource, generated or not, under /api. */
@ApplicationPath("/api")
public class Api extends Application {}
