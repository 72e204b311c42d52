import { serve } from "@scanline/pool/worker";
import { io } from "./io.js";

serve(io);
