// For `node --import bogie/register file.ts`.
import { registerTypeScript } from "@bogie/launch/typescript";

registerTypeScript();
