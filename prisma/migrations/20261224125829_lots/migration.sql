-- CreateEnum
CREATE TYPE "BracketOrigin" AS ENUM ('ARRANGED', 'BY_HAND', 'LOT', 'LOT_ELSEWHERE');

-- CreateEnum
CREATE TYPE "LotWay" AS ENUM ('EXACT', 'CHAIN', 'ANCHORED_CHAIN');

-- CreateEnum
CREATE TYPE "JobKind" AS ENUM ('SOLVE', 'PREPARE_LOT', 'DRAW_LOT');

-- AlterTable
ALTER TABLE "Bracket" ADD COLUMN     "origin" "BracketOrigin" NOT NULL DEFAULT 'ARRANGED';

-- AlterTable
ALTER TABLE "SolveJob" ADD COLUMN     "kind" "JobKind" NOT NULL DEFAULT 'SOLVE',
ADD COLUMN     "lotId" UUID,
ADD COLUMN     "sameRivalriesAsId" UUID;

-- CreateTable
CREATE TABLE "Lot" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "publicId" TEXT NOT NULL,
    "snapshot" JSONB NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "terms" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "discloses" JSONB NOT NULL,
    "missesLeast" BOOLEAN NOT NULL,
    "source" TEXT,
    "announcedAt" TIMESTAMPTZ(3),
    "text" TEXT,
    "drawnAt" TIMESTAMPTZ(3),
    "way" "LotWay",
    "bracketId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Lot_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Lot_publicId_key" ON "Lot"("publicId");

-- CreateIndex
CREATE UNIQUE INDEX "Lot_bracketId_key" ON "Lot"("bracketId");

-- CreateIndex
CREATE INDEX "Lot_tournamentId_id_idx" ON "Lot"("tournamentId", "id");

-- CreateIndex
CREATE INDEX "SolveJob_lotId_idx" ON "SolveJob"("lotId");

-- AddForeignKey
ALTER TABLE "Lot" ADD CONSTRAINT "Lot_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Lot" ADD CONSTRAINT "Lot_bracketId_fkey" FOREIGN KEY ("bracketId") REFERENCES "Bracket"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveJob" ADD CONSTRAINT "SolveJob_lotId_fkey" FOREIGN KEY ("lotId") REFERENCES "Lot"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- A bracket that no job found was entered with saveDraw.
UPDATE "Bracket" SET "origin" = 'BY_HAND' WHERE "solveJobId" IS NULL;
