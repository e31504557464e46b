package dev.mizan.system.faults;

import dev.mizan.system.client.Api;

record Customer(String id, Api api) {}
