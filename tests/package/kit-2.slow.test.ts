import { testDemoApp } from './support/demo-app.ts';

testDemoApp(2);
