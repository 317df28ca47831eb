#!/usr/bin/env node
import { run } from '../index.js';
import { Argclass } from './commands.js';

void run(new Argclass());
