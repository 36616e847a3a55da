import { convert } from "./convert.js";
import type { Conversion } from "./messages.js";

self.onmessage = ({ data }: MessageEvent<Conversion>) => self.postMessage(convert(data));
