package org.coralcensus.fiji.command;
